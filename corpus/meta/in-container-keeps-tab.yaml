id: meta-in-container-keeps-tab
section: "3"
description: A Meta in a container is still a fence, so a tab on its opening line stays a tab
input: ">~~~a\tb"
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: "~~~a\tb"}
diagnostics:
  - {code: CDN-0002, level: warning}
  - {code: CDN-0030, level: warning}
