id: links-image-inline
section: "4"
description: An image in text has inline alt text
input: |
  a ![b **c**]( d )
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "a "}
      - type: ImageInline
        src: d
        alt:
          - {type: Text, value: "b "}
          - type: Emphasis
            children:
              - {type: Text, value: c}
messages: []
