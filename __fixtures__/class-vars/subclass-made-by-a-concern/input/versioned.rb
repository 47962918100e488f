module Versioned
  extend ActiveSupport::Concern
  included do
    const_set(:Draft, Class.new(self))
  end
end
