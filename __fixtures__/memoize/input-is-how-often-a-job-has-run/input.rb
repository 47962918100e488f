class ExportJob < ActiveJob::Base
  def last_try? = @last_try ||= executions >= 3
end
