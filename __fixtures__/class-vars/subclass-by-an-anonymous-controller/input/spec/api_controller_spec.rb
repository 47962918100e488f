RSpec.describe ApiController do
  controller do
    allow_key "abc"
  end
end
