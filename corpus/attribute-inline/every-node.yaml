id: attribute-inline-every-node
section: "5"
description: Every inline node but Text and TextBreak takes a block
input: |
  **a**{k} __b__{k} ~~c~~{k} ""d""{k} ``e``{k} $$f$$ {k} [g](h){k} ![i](j){k} ::l{k} {{m}}{k} z
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes:
          - {key: k, value: ""}
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Strong
        attributes:
          - {key: k, value: ""}
        children:
          - {type: Text, value: b}
      - {type: Text, value: " "}
      - type: Strikethrough
        attributes:
          - {key: k, value: ""}
        children:
          - {type: Text, value: c}
      - {type: Text, value: " "}
      - type: QuoteInline
        kind: double
        attributes:
          - {key: k, value: ""}
        children:
          - {type: Text, value: d}
      - {type: Text, value: " "}
      - type: CodeInline
        value: e
        attributes:
          - {key: k, value: ""}
      - {type: Text, value: " "}
      - type: MathInline
        formula: f
        attributes:
          - {key: k, value: ""}
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: h
        target: ""
        attributes:
          - {key: k, value: ""}
        children:
          - {type: Text, value: g}
      - {type: Text, value: " "}
      - type: ImageInline
        src: j
        attributes:
          - {key: k, value: ""}
        alt:
          - {type: Text, value: i}
      - {type: Text, value: " "}
      - type: Span
        name: l
        attributes:
          - {key: k, value: ""}
        children: []
      - {type: Text, value: " "}
      - type: Variable
        key: m
        attributes:
          - {key: k, value: ""}
      - {type: Text, value: " z"}
messages: []
