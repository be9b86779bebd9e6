formatVersion: 1
id: errdex
name: Errdex envelope
kind: json
summary: The CLI Agent Spec's envelope, with a `docs_url` into this catalog.
priority: 13
match:
  /error/docs_url:
    contains: /errors/errdex/
  /ok: false
rules: [code-pattern, message-sentence, stack-trace, suggestion-missing]
fields:
  code: /error/code
  message: /error/message
  hints: /error/suggestion
  docsUrl: /error/docs_url
  context: /error/context
example: |-
  {"ok":false,"data":null,"error":{"code":"INVALID_ARGUMENT","message":"A flag or query parameter is missing or has a value that Errdex cannot use.","suggestion":"Check the command's flags.","docs_url":"http://127.0.0.1:3000/errors/errdex/INVALID_ARGUMENT"},"warnings":[],"meta":{"duration_ms":1}}
