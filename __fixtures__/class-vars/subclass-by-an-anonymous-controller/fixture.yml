findings:
  - app/controllers/api_controller.rb:2 class-vars safe
