formatVersion: 1
id: kubernetes-status
name: Kubernetes Status
kind: json
priority: 6
codes: foreign
match:
  - /kind: Status
    /status: Failure
  - /kind: Status
    /code:
      min: 400
      max: 599
success:
  /kind: Status
  /status: Success
fields:
  code: /reason
  message: /message
  httpStatus: /code
  retryAfterSeconds: /details/retryAfterSeconds
  context: /details
example: |-
  {"kind":"Status","status":"Failure","reason":"NotFound","code":404}
schema: kubernetes-status.schema.json
