class Client
  extend Gm
  property :proxy
  def proxy_or_default = @proxy ||= %w[a].find { |r| r }
end
