class Report; def go = YAML.dump(1); end
