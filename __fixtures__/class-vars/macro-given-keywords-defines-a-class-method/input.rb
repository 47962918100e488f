module Settings
  def settings(**defaults)
    defaults.each { |k, v| define_singleton_method(k) { v } }
  end
end
class Job
  extend Settings
  @@retries = 0
  settings retries: 3
  def again = @@retries += 1
end
