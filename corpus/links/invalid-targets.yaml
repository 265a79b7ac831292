id: links-invalid-targets
section: "4"
description: A target that is no path or name forms no link
input: "[a][b c] [d][#e f] [g][^h/i] [j][é]\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a][b c] [d][#e f] [g][^h/i] [j][é]"}
messages: []
