Gm::Client.class_eval do
  def token = @token ||= %w[a].find { |r| r }
end
