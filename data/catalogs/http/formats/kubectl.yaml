formatVersion: 1
id: kubectl
name: kubectl
kind: phrase
codes: foreign
phrases:
  - "Error from server ({code}): {message}"
example: |-
  Error from server (NotFound): pods "web" not found
