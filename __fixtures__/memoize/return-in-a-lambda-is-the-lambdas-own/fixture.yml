run: |
  p Encryption.backends["google_cloud"].call({})
  p Encryption.backends&.keys
findings: []
