formatVersion: 1
id: json-api
name: JSON:API
kind: json
priority: 2
codes: foreign
each: /errors
match:
  - /errors/0/status:
      present: true
    /errors/0/message:
      present: false
  - /errors/0/detail:
      present: true
    /errors/0/message:
      present: false
  - /errors/0/title:
      present: true
    /errors/0/message:
      present: false
  - /errors/0/source:
      present: true
    /errors/0/message:
      present: false
  - /errors/0/code:
      present: true
    /errors/0/message:
      present: false
fields:
  code: /code
  message: [/detail, /title]
  httpStatus: /status
  docsUrl: [/links/type, /links/about]
  context: [/source, /meta]
example: |-
  {"errors":[{"status":"422","code":"too-short","detail":"Use 8 letters or more."}]}
schema: json-api.schema.json
