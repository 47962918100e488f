module Options
  def options(list) = list.each { |k| attr_writer k }
end
class Client
  extend Options
  options Keys::ALL
  def proxy = @proxy ||= %w[a].find { |r| r }
end
