class Signup
  attr_accessor :name, :email

  def complete?
    @complete ||= %i[name email].all? { |field| public_send(field) }
  end
end
