memoize-all: true
run: |
  p Person.new.rename(nil, ["anon"]), Person.new.admin
findings: []
