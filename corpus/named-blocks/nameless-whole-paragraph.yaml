id: named-blocks-nameless-whole-paragraph
section: "3"
description: "Ruling: the whole paragraph after nameless colons is literal"
input: "::: log\ \n  **a** \\*\n{.x}\n\n**b**\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "::: log **a** \\*{.x}"}
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: b}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 1:1-1:8}
