module Helpers
  SHARED_YAML = "a.yml"
  private_constant :SHARED_YAML
  def path = SHARED_YAML
end
