module AccountsHelper
  def account
    @account ||= %w[main demo].find { |name| name.start_with?("m") }
  end
end
