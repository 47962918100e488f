module Options
  def options(**defaults) = defaults.each_key { |k| attr_writer k }
end
class Client
  extend Options
  options proxy: nil, host: "a"
  def proxy = @proxy ||= %w[a].find { |r| r }
end
