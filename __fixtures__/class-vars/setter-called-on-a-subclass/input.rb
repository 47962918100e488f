class Job
  @@queue = "default"

  class << self
    def queue = @@queue

    def queue=(name)
      @@queue = name.to_s
    end
  end
end

class MailJob < Job; end
