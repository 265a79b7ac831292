id: links-no-autolinks
section: "4"
description: A bare URL is text
input: |
  <https://example.com> https://example.com
ast:
  - type: Paragraph
    children:
      - {type: Text, value: <https://example.com> https://example.com}
messages: []
