module Helpers
  @yaml = "a.yml"

  class << self
    attr_reader :yaml
  end

  def path = Helpers.yaml
end
