id: definitions-runs-on
section: "3"
description: "Ruling: a definition runs on like a paragraph, until a blank line"
input: "[^a]: ebb\ \n  flow\n- slack\n\n  after\n"
ast:
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: ebb flow- slack}
  - type: Paragraph
    children:
      - {type: Text, value: after}
messages: []
