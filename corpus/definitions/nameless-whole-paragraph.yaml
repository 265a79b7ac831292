id: definitions-nameless-whole-paragraph
section: "3"
description: "Ruling: the whole paragraph after a nameless definition is literal"
input: "[^]: a\ \n**b** \\*\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[^]: a **b** \\*"}
messages: []
