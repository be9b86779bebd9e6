formatVersion: 1
id: google-rpc
name: google.rpc.Status
kind: json
summary: Wrapped in `error` over HTTP. The bare form has the number of the code in `code`.
priority: 5
unknownCode: ignore
match:
  /error/code:
    type: number
  /error/status:
    type: string
fields:
  code: /error/status
  httpStatus: /error/code
  message: /error/message
  retryAfterSeconds: [/error/details/*/retryDelay, /error/details/*/retry_delay]
  docsUrl: /error/details/*/links/*/url
  context:
    - /error/details/*/reason
    - /error/details/*/domain
    - /error/details/*/metadata
    - /error/details/*/fieldViolations
    - /error/details/*/violations
example: |-
  {"error":{"code":404,"status":"NOT_FOUND","message":"No such bucket."}}
schema: google-rpc.schema.json
