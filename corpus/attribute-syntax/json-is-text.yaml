id: attribute-syntax-json-is-text
section: "5"
description: "Ruling: jSON stays text"
input: |
  send {"berth": 4}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: 'send {"berth": 4}'}
messages: []
