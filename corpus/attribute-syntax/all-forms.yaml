id: attribute-syntax-all-forms
section: "5"
description: Entries keep source order
input: |
  a {lang=nl #pier .wide title="Two words" draft}
ast:
  - type: Paragraph
    attributes:
      - {key: lang, value: nl}
      - {key: id, value: pier}
      - {key: class, value: [wide]}
      - {key: title, value: Two words}
      - {key: draft, value: ""}
    children:
      - {type: Text, value: a}
messages: []
