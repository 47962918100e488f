require_relative "../boot"

class Report
  cattr_accessor :title
end
