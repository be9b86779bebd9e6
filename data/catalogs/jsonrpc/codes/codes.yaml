formatVersion: 1
codes:
  - code: "-32700"
    title: Parse error
    summary: The server could not parse the request as JSON.
    causes:
      - The JSON is cut short or badly quoted.
      - Log lines were written into a stdio transport.
    verdict: fix-first
    why: The same text fails again.
    steps:
      - text: Check the text that was sent.
        command: jq . <file>
    example: |-
      {"jsonrpc":"2.0","id":1,"error":{"code":-32700,"message":"Parse error"}}
    keywords: [bad json]
    topic: invalid-json
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification

  - code: "-32600"
    title: Invalid Request
    summary: The JSON is not a JSON-RPC request.
    causes:
      - "`jsonrpc` or `method` is missing."
    verdict: fix-first
    why: The same object is rejected again.
    steps:
      - text: 'Send `"jsonrpc": "2.0"`, a string `method` and an `id`.'
    example: |-
      {"jsonrpc":"2.0","id":1,"error":{"code":-32600,"message":"Invalid Request"}}
    keywords: [malformed request]
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification

  - code: "-32601"
    title: Method not found
    summary: The server has no such method.
    causes:
      - The name is mistyped.
      - The server is older, or has that capability turned off.
    verdict: fix-first
    why: The same name is unknown again.
    steps:
      - text: Compare the name with what this version of the server offers.
    example: |-
      {"jsonrpc":"2.0","id":1,"error":{"code":-32601,"message":"Method not found"}}
    keywords: [unknown method]
    topic: unknown-command
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification

  - code: "-32602"
    title: Invalid params
    summary: The method exists, but its parameters are wrong.
    causes:
      - One is missing or of the wrong type.
      - A list was sent where names are expected.
    verdict: fix-first
    why: The same parameters are rejected again.
    steps:
      - text: Correct what `error.data` or the message names.
    example: |-
      {"jsonrpc":"2.0","id":1,"error":{"code":-32602,"message":"Invalid params"}}
    keywords: [bad arguments]
    topic: invalid-input
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification

  - code: "-32603"
    title: Internal error
    summary: The server failed while running the method.
    causes:
      - The handler threw an exception.
    verdict: check-first
    why: It may have done part of the work.
    steps:
      - text: Read the server's log, and check the effect before you repeat a write.
    example: |-
      {"jsonrpc":"2.0","id":1,"error":{"code":-32603,"message":"Internal error"}}
    keywords: [server exception]
    topic: internal-error
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification

  - code: "-32000"
    title: Server error
    summary: The first of the codes from -32000 to -32099, whose meaning each server chooses.
    brief: true
    verdict: unknown
    sources:
      - title: JSON-RPC 2.0
        url: https://www.jsonrpc.org/specification
