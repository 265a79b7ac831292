id: links-url-no-markup
section: "4"
description: Other markup does not work in a URL
input: |
  __[a](b__c``d{{e}})__ ``
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Strong
        attributes: []
        children:
          - type: Link
            kind: external
            href: b__c``d{{e}}
            target: ""
            attributes: []
            children:
              - {type: Text, value: a}
      - {type: Text, value: " ``"}
messages: []
