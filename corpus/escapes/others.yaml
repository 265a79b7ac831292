id: escapes-others
section: "4"
description: Before anything else the backslash stays
input: "\\n \\. \\< \\@ \\+ \\& \\ \\é\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: \n \. \< \@ \+ \& \ \é}
messages: []
