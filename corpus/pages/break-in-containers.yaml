id: pages-break-in-containers
section: "3"
description: A break in a container starts no Page
input: |
  > ---

  :::log
  ---
  :::
  - a

    ---
pages:
  - type: Page
    meta: null
    children:
      - type: QuoteBlock
        children:
          - {type: ThematicBreak}
      - type: NamedBlock
        name: log
        children:
          - {type: ThematicBreak}
      - type: List
        kind: bullet
        start: null
        loose: true
        children:
          - type: ListItem
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: a}
              - {type: ThematicBreak}
messages: []
