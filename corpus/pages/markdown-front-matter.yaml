id: pages-markdown-front-matter
section: "3"
description: Markdown's front matter is a break and a paragraph
input: |
  ---
  port: Hull
  ---
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
      - type: Paragraph
        children:
          - {type: Text, value: "port: Hull---"}
messages: []
