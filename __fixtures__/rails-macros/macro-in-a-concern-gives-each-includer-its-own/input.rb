module Routed
  extend ActiveSupport::Concern

  included do
    cattr_accessor :routes, default: []
  end
end

class Inbox; include Routed; end
class Outbox; include Routed; end
