class Worker < Delayed::Worker
  @@max_attempts = 3
end
