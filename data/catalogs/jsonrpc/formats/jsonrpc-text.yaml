formatVersion: 1
id: jsonrpc-text
name: JSON-RPC error
kind: phrase
phrases:
  - "MCP error {code}: {message}"
phrasesInErrors:
  - "{code}"
example: |-
  MCP error -32601: Method not found
