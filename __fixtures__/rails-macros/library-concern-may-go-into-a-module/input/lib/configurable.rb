module Configurable
  extend ActiveSupport::Concern
  included do
    mattr_reader :hooks, default: []
  end
end
