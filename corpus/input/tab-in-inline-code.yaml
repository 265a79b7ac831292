id: input-tab-in-inline-code
section: "1"
description: Inline code is no fence, so its tab is a space
input: "``a\tb`` $$c\td$$\n"
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a b}
      - {type: Text, value: " "}
      - {type: MathInline, formula: c d}
messages: []
