id: pages-break-in-container-keeps-section
section: "3"
description: A break in a container stays in the Section there
input: |
  > = A
  > ---
  > b
pages:
  - type: Page
    meta: null
    children:
      - type: QuoteBlock
        children:
          - type: Section
            level: 1
            heading:
              - {type: Text, value: A}
            children:
              - {type: ThematicBreak}
              - type: Paragraph
                children:
                  - {type: Text, value: b}
messages: []
