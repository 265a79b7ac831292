id: meta-in-item
section: "3"
description: A Meta in an item loses the opener's indentation
input: |
  - ebb

     ~~~json
      1
     ~~~
pages:
  - type: Page
    meta: null
    children:
      - type: List
        kind: bullet
        start: null
        loose: true
        children:
          - type: ListItem
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: ebb}
              - type: Paragraph
                children:
                  - {type: Text, value: "~~~json\n 1\n~~~"}
diagnostics:
  - {code: CDN-0030, level: warning}
messages:
  - {code: CDN-0030, range: 3:4-3:11}
