formatVersion: 1
id: google-rpc-bare
name: google.rpc.Status, bare
kind: json
priority: 5
unknownCode: ignore
match:
  /details:
    type: array
  /code:
    min: 1
    max: 16
  /message:
    type: string
fields:
  code: /code
  message: /message
  retryAfterSeconds: [/details/*/retryDelay, /details/*/retry_delay]
  docsUrl: /details/*/links/*/url
  context:
    - /details/*/reason
    - /details/*/domain
    - /details/*/metadata
    - /details/*/fieldViolations
    - /details/*/violations
example: |-
  {"code":5,"message":"No such bucket.","details":[]}
schema: google-rpc-bare.schema.json
reportAs: google-rpc
