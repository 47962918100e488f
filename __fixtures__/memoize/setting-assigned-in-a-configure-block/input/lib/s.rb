require 'active_support/all'
class Settings
  include ActiveSupport::Configurable
end
