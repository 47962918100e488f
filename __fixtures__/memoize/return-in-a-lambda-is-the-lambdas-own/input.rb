module Encryption
  def self.backends
    @backends ||= {
      "google_cloud" => lambda { |params| return nil }
    }
  end
end
