class Settings
  include ActiveSupport::Configurable
end
