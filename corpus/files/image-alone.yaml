id: files-image-alone
section: "3"
description: A single ImageBlock forms no group
input: "![a __pier__](pier.png) \ \ntext\n"
ast:
  - type: ImageBlock
    src: pier.png
    alt:
      - {type: Text, value: "a "}
      - type: Strong
        children:
          - {type: Text, value: pier}
  - type: Paragraph
    children:
      - {type: Text, value: text}
messages: []
