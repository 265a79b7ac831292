id: comments-alone
section: "1"
description: A comment yields no node, with or without a space or indentation
input: |
  #ebb
     ## flow
  #
pages:
  - type: Page
    meta: null
    children: []
messages: []
