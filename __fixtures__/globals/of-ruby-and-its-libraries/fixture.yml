run: |
  $set_elsewhere = 1
  p last_error, vendor_flag
findings: []
