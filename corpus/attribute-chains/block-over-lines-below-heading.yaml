id: attribute-chains-block-over-lines-below-heading
section: "5"
description: "Ruling: a block over two lines makes no attribute line"
input: "= a\n{.x\ \n.y}\n"
ast:
  - type: Section
    level: 1
    attributes: []
    heading:
      - {type: Text, value: a}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "{.x .y}"}
messages: []
