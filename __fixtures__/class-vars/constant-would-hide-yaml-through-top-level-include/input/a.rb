module Helpers
  @@yaml = "a.yml"
  def path = @@yaml
end
